// What the tests of the animation and the story share.

import assert from 'node:assert/strict';
import { eventually, Figure, openFigure } from '../page/support.js';

/** A figure that shows the animation, as a reader meets it. */
export class Animation extends Figure {
  constructor(page, element = page.locator('geo-spanner').first()) {
    super(page);
    this.element = element;
    this.scrubber = element.getByRole('slider', { name: 'Step of the animation' });
  }

  button(name) {
    return this.element.getByRole('button', { name, exact: true });
  }

  async press(name) {
    await this.button(name).click();
    await this.settled();
  }

  caption() {
    return this.element.locator('.caption p').textContent();
  }

  /** The lines of pseudocode that are lit. */
  lines() {
    return this.element.locator('.code [aria-current]').allTextContents();
  }

  attribute(name) {
    return this.element.getAttribute(name);
  }

  async position() {
    return Number(await this.scrubber.inputValue());
  }

  async length() {
    return Number(await this.scrubber.getAttribute('max'));
  }

  /** The captions of all the steps. */
  async captions() {
    const captions = [];
    for (let step = 1; step <= (await this.length()); step++) {
      await this.set({ step });
      captions.push(await this.caption());
    }
    return captions;
  }

  error() {
    return this.element.locator('.error').textContent();
  }
}

export async function openAnimation(t, attributes, options) {
  const { page } = await openFigure(t, `view="construction" ${attributes}`, options);
  return new Animation(page);
}

/** One of the story's figures, once its fold is open. */
export async function figureOf(page, id) {
  const place = page.locator(`figure#${id}`);
  await place.evaluate((figure) => figure.closest('details')?.setAttribute('open', ''));
  await place.scrollIntoViewIfNeeded();
  const figure = await new Animation(page, place.locator('geo-spanner')).settled();
  /** Waits for a sentence under the figure, and gives the numbers that the pattern captures. */
  figure.says = async (pattern) => {
    const caption = place.locator('figcaption');
    const text = async () => (await caption.innerText()).replace(/\s+/g, ' ');
    await eventually(async () => pattern.test(await text()));
    assert.match(await text(), pattern);
    return (await text())
      .match(pattern)
      .slice(1)
      .map((number) => Number(number.replaceAll(',', '')));
  };
  figure.link = place.getByRole('link');
  return figure;
}
