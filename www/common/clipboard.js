/**
 * Copies text that is still being made. Call it straight from the click: WebKit refuses the
 * clipboard once the page has waited for anything slow.
 * @param {Promise<string>} text
 * @returns {Promise<boolean>} Whether the browser allowed it. It rejects if `text` does.
 */
export async function copyText(text) {
  const write = async () => {
    const { clipboard } = navigator;
    if (!clipboard || typeof ClipboardItem === 'undefined') return clipboard.writeText(await text);
    const blob = text.then((value) => new Blob([value], { type: 'text/plain' }));
    await Promise.all([blob, clipboard.write([new ClipboardItem({ 'text/plain': blob })])]);
  };
  const [, [{ status }]] = await Promise.all([text, Promise.allSettled([write()])]);
  return status === 'fulfilled';
}
