// Finds the SCORM 1.2 interface of the course platform that shows this page.

/** @typedef {Record<`LMS${'Initialize' | 'Finish' | 'Commit' | 'GetValue' | 'SetValue' | 'GetLastError' | 'GetErrorString'}`, (...texts: string[]) => unknown>} Api */

/** The milliseconds between two looks. */
const PAUSE = 200;

/** Looks in a window and those around it. @param {Window | null | undefined} start @returns {Api | undefined} */
function apiAround(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      const { API } = Object(frame);
      if (API?.LMSInitialize) return API;
    } catch {
      // A window of another origin cannot be read, but one beyond it may be.
    }
  }
  return undefined;
}

/**
 * The interface is in a frame around the page, or around the one that opened it. A platform may set
 * it up after the page has loaded, so this looks for as long as it takes.
 * @param {Window} page
 * @returns {Promise<Api | undefined>} Nothing if there is no other window to look in.
 */
export async function findPlatform(page) {
  for (;;) {
    const api = apiAround(page) ?? apiAround(page.opener) ?? apiAround(page.top?.opener);
    if (api || (page.parent === page && !page.opener)) return api;
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
  }
}
