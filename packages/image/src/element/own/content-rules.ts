import { css } from 'lit';

/*
 * A custom element cannot be a replaced element, so three things stand in for that:
 * - The picture is positioned absolutely, which keeps the bitmap's size out of layout.
 * - An empty <svg> of the natural size gives the width. It inherits the host's sizes, so it can be squeezed by
 *   a flex or grid parent just when an <img> could: when they are percentages. Its margin cancels its height.
 *   WebKit also needs the ::before, or a flex column would squeeze a height that the page sets.
 * - The host's aspect-ratio gives the height, and `fit-content` stops a block from filling its parent.
 * The transition shows nothing. Its event is the only notice of a change of these two properties.
 */
export const CONTENT_RULES: string = css`
  :host {
    contain: content;
    break-inside: avoid;
  }
  @supports (overflow-clip-margin: content-box) {
    :host {
      overflow: clip;
      overflow-clip-margin: content-box;
    }
  }
  @supports (-webkit-nbsp-mode: space) {
    :host::before {
      content: '';
      float: left;
      block-size: inherit;
    }
  }
  svg {
    float: left;
    width: inherit;
    height: inherit;
    max-width: inherit;
    max-height: inherit;
    aspect-ratio: inherit;
    visibility: hidden;
  }
  svg,
  svg + div {
    margin-block-end: -1e6px;
  }
  div {
    position: relative;
    block-size: 100%;
  }
  div:not(.by-content) {
    contain: size layout;
  }
  div.over {
    transition:
      object-fit 1ms step-start allow-discrete,
      object-position 1ms step-start;
  }
  div,
  img,
  canvas {
    object-fit: inherit;
    object-position: inherit;
  }
  div > img,
  canvas,
  .over {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .original {
    opacity: 0;
  }
  @media print {
    .original {
      opacity: 1;
    }
    :has(~ .whole) {
      visibility: hidden;
    }
  }
  slot {
    display: block;
    position: relative;
    height: 100%;
  }
  .quirky,
  .quirky [name='error'] {
    position: static;
    height: auto;
  }
`.cssText;
