// The styles inside the shadow root. Sizes are in px and .frame resets what it would inherit, so
// that the host page's styles have no way in. The colours come from www/draw/theme.js.

export const STYLES = `
:host { display: block !important; }
:host([hidden]) { display: none !important; }
[hidden], .aside:empty, .view-controls:empty { display: none !important; }
*, ::before, ::after { box-sizing: border-box; }
p { margin: 0; }

.frame {
  all: initial;
  --height: initial;
  --room: var(--geo-spanner-height, clamp(250px, 52cqw, 420px));
  display: block;
  position: relative;
  box-sizing: border-box;
  container-type: inline-size;
  min-width: 200px;
  overflow: hidden;
  direction: ltr;
  visibility: inherit;
  border: 1px solid var(--rule);
  border-radius: 12px;
  background: var(--paper);
  color: var(--ink);
  font: 14px/1.4 Inter, system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif;
  -webkit-tap-highlight-color: transparent;
}

.body { display: flex; }
.main { position: relative; flex: 1; min-width: 0; }
.aside { flex: 0 0 clamp(240px, 34%, 380px); min-width: 0; padding: 14px 16px; border-left: 1px solid var(--rule); }
.stage { display: grid; gap: 1px; background: var(--rule); grid-auto-columns: minmax(0, 1fr); }
.pair .stage { grid-auto-flow: column; }
.pair.wide .stage { grid-auto-flow: row; }
.pane { display: flex; flex-direction: column; min-width: 0; background: var(--paper); }
.plot { position: relative; height: var(--height, var(--room)); }
.pair.wide .plot { height: var(--height, max(130px, var(--room) / 2 - 46px)); }

canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  outline: none;
  touch-action: manipulation;
  user-select: none;
  -webkit-user-select: none;
}
canvas[data-cursor='grab'] { cursor: grab; }
canvas[data-cursor='grabbing'] { cursor: grabbing; }
canvas[data-cursor='pointer'] { cursor: pointer; }
canvas[data-cursor='add'] { cursor: crosshair; }
:focus-visible { outline: 2px solid var(--route); outline-offset: -2px; }

.head { display: flex; align-items: center; gap: 8px; height: 46px; padding: 8px 14px 2px; white-space: nowrap; }
.head strong, .head select { font-size: 17px; font-weight: 650; letter-spacing: -0.01em; }
.head select { margin-left: -6px; padding: 0 6px; field-sizing: content; border-color: transparent; background: var(--panel); }
.head option { font-size: 14px; font-weight: 400; }
.detail { overflow: hidden; color: var(--muted); font-size: 13px; text-overflow: ellipsis; }
.pane:last-child .head, .wide .head { padding-right: 110px; }

button, select, input { margin: 0; color: inherit; font: inherit; }
button, select, input[type='number'] { height: 30px; border: 1px solid var(--rule); border-radius: 7px; background: var(--paper); }
button { padding: 0 10px; font-size: 13px; font-weight: 500; white-space: nowrap; cursor: pointer; }
select { cursor: pointer; }
button:disabled { opacity: 0.45; cursor: default; }
button[aria-pressed='true'] { border-color: var(--route); background: color-mix(in srgb, var(--route) 9%, var(--paper)); }
.square { display: inline-grid; flex: none; place-items: center; width: 30px; padding: 0; }
.icon { width: 16px; height: 16px; fill: none; stroke: currentcolor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
input[type='range'], progress { accent-color: var(--route); }

.tools { position: absolute; top: 10px; right: 10px; display: flex; gap: 2px; }
.tools .square { border-color: transparent; background: color-mix(in srgb, var(--paper) 80%, transparent); color: var(--muted); }

.stats { display: flex; flex-wrap: wrap; gap: 0 2px; padding: 2px 7px 8px; }
.stat { display: inline-block; height: 34px; padding: 0 7px; border: 1px solid transparent; font-size: 13px; font-weight: 400; line-height: 30px; white-space: nowrap; }
.stat b { font-size: 18px; font-weight: 650; font-variant-numeric: tabular-nums; letter-spacing: -0.02em; }
.stat span { color: var(--muted); }
.stat[data-stat='crossings'] b, .stat[data-stat='most-crossed'] b { color: var(--crossing); }
.stat[data-stat='floor'] b { color: var(--forced); }
.stats[aria-busy='true'] .stat b { color: var(--muted); font-weight: 400; }

.legend { position: absolute; top: 2px; left: 10px; color: var(--muted); font-size: 12px; pointer-events: none; }
.legend p { width: fit-content; padding: 1px 4px; border-radius: 4px; background: color-mix(in srgb, var(--paper) 90%, transparent); }
.legend i { display: inline-block; width: 13px; height: 8px; }
b { font-weight: 620; }
b.route { color: var(--route); }
b.crossing { color: var(--crossing); }
b.region { color: var(--region); }
b.forced { color: var(--forced); }
b.separator { color: var(--separator); }

.note, .status {
  position: absolute;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 8px;
  padding: 5px 5px 5px 10px;
  border: 1px solid var(--rule);
  border-radius: 10px;
  background: color-mix(in srgb, var(--paper) 94%, transparent);
  font-size: 13px;
  line-height: 1.3;
  overflow-wrap: anywhere;
}
.note { inset: auto 8px 4px; pointer-events: none; }
.note.above { inset: 4px 8px auto; }
.note p { flex: 1 1 150px; }
.actions { display: flex; gap: 4px; margin-left: auto; pointer-events: auto; }
.actions .square { border-color: transparent; background: none; }
.status { top: 50%; left: 50%; justify-content: center; width: max-content; max-width: calc(100% - 24px); padding: 8px 12px; translate: -50% -50%; box-shadow: 0 4px 18px #0002; }
.status progress { width: 90px; }
.status.failed { border-color: var(--crossing); }
.error { padding: 12px 16px; border-left: 4px solid var(--crossing); background: var(--panel); overflow-wrap: anywhere; }

.sliders, .view-controls { padding: 8px 14px; border-top: 1px solid var(--rule); background: var(--panel); }
.sliders { display: flex; flex-wrap: wrap; gap: 6px 28px; }
.slider { display: flex; flex: 1 1 280px; align-items: center; gap: 10px; min-width: 0; }
.slider var { width: 12px; font: italic 600 19px/1 Georgia, serif; }
.slider input[type='range'] { flex: 1; min-width: 60px; height: 30px; cursor: pointer; }
.slider input[type='number'] { width: 62px; padding: 0 6px; appearance: textfield; font-variant-numeric: tabular-nums; text-align: center; }
.slider input::-webkit-inner-spin-button { appearance: none; }
.hint { min-width: 44px; color: var(--muted); font-size: 13px; white-space: nowrap; }
.slider:first-child .hint { min-width: 178px; }

.keys, .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.main:has(canvas:focus-visible) .keys {
  inset: 0 0 auto;
  width: auto;
  height: auto;
  padding: 3px 12px;
  clip-path: none;
  background: var(--ink);
  color: var(--paper);
  font-size: 12px;
  text-align: center;
  pointer-events: none;
}

@media (hover: hover) {
  button:hover:enabled, select:hover, .tools .square:hover { border-color: var(--edge); }
}

@media (pointer: coarse) {
  button, select, input[type='number'], .slider input[type='range'] { height: 36px; }
  .square { width: 36px; }
  .tools { top: 6px; right: 4px; gap: 0; }
  input[type='number'] { font-size: 16px; }
}

@container (max-width: 560px) {
  .pair .stage { grid-auto-flow: row; }
  .pair .plot { height: var(--height, min(var(--room), 70cqw)); }
  .pair.wide .plot { height: var(--height, 150px); }
  .pane .head { padding-right: 110px; }
  .body { display: block; }
  .aside { border-top: 1px solid var(--rule); border-left: 0; }
  .slider:first-child .hint { display: none; }
  .note { font-size: 12px; }
  .stat { padding: 0 5px; }
}
`;
