// A stand-in for Moodle's SCORM 1.2 player, after the behaviour of its mod/scorm/datamodels/scorm_12.js.

/**
 * One student's attempt. The function uses nothing outside itself, so that it can run in a page too.
 * `outcomes` says how the next requests go: 'refused' by the server, 'offline', 'unanswered' after
 * they arrived, or 'fine'. After those, `usually` holds.
 */
export function moodle(student = 's1', stored = {}) {
  const STATUS = 'cmi.core.lesson_status';
  const LONGEST = { 'cmi.core.lesson_location': 255, 'cmi.suspend_data': 4096 };
  const server = { stored, outcomes: [], usually: 'fine', openPlayer };

  function request(changes) {
    const outcome = server.outcomes.shift() ?? server.usually;
    if (outcome === 'offline') throw new Error('NetworkError');
    if (outcome !== 'refused') Object.assign(stored, changes);
    return outcome === 'fine';
  }

  /** Loads the player's page. Its API outlasts a reload of the package's frame. */
  function openPlayer(mode) {
    const isOver = ['completed', 'passed', 'failed'].includes(stored[STATUS]);
    const given = {
      'cmi.core.student_id': student,
      'cmi.core.lesson_mode': mode ?? (isOver ? 'review' : 'normal'),
    };
    const taken = { [STATUS]: 'not attempted', ...stored };
    let values;
    let error = '0';
    const answer = (code) => String((error = code) === '0');

    function commit() {
      const changes = Object.entries(values).filter(([name, value]) => taken[name] !== value);
      // They are taken for sent before the request is made, whatever becomes of it.
      Object.assign(taken, values);
      return answer(request(Object.fromEntries(changes)) ? '0' : '101');
    }

    return {
      LMSInitialize() {
        if (values) return answer('101');
        values = { ...taken };
        return answer('0');
      },
      LMSGetValue: (name) => given[name] ?? values[name] ?? '',
      LMSSetValue(name, value) {
        if (!values) return answer('301');
        if (name in given) return answer('403');
        if (value.length > (LONGEST[name] ?? Infinity)) return answer('405');
        const isScore = name.startsWith('cmi.core.score.');
        if (isScore && !(value >= 0 && value <= 100)) return answer('405');
        // A score becomes a number, so another way to write it is no change.
        if (name !== 'cmi.core.session_time') values[name] = isScore ? Number(value) : value;
        return answer('0');
      },
      LMSCommit: () => (values ? commit() : answer('301')),
      LMSFinish() {
        if (!values) return answer('301');
        // In every mode, even a preview.
        if (values[STATUS] === 'not attempted') values[STATUS] = 'completed';
        try {
          return commit();
        } finally {
          values = undefined;
        }
      },
      LMSGetLastError: () => error,
      LMSGetErrorString: (code) => (code === '101' ? 'General exception' : 'Another error'),
    };
  }

  return server;
}
