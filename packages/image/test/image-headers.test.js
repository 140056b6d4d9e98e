import { expect } from 'chai';
import fc from 'fast-check';
import { readHeader } from '../src/formats/header.ts';

const bytesOf = async (name) => new Uint8Array(await (await fetch(`/fixtures/${name}`)).arrayBuffer());
const { stills, others } = await (await fetch('/fixtures/')).json();
const names = [...stills, ...others];
const files = await Promise.all(names.map(bytesOf));
const headerOf = (name) => readHeader(files[names.indexOf(name)]);
const readText = (text) => readHeader(new TextEncoder().encode(text));

describe('image headers', () => {
  it('tell animations from stills', () => {
    expect(names.filter((name) => headerOf(name).animated)).to.deep.equal(
      names.filter((name) => name.startsWith('animated')),
    );
  });

  it('never call a transparent image opaque', () => {
    const transparent = names.filter((name) => /transparent|still\.gif/.test(name));
    expect(transparent.map((name) => Boolean(headerOf(name).opaque))).to.deep.equal([
      false,
      false,
      false,
      false,
    ]);
  });

  it('give sizes and orientations', () => {
    const sizes = ['camera.jpg', 'plain.png', 'lossy.webp', 'plain.avif', 'still.gif', 'plain.bmp'].map(
      (name) => headerOf(name).size,
    );
    expect(sizes.map(({ width, height }) => `${width}x${height}`).join()).to.equal(
      '4000x3000,1024x500,900x600,640x400,600x400,600x400',
    );
    for (let value = 2; value <= 8; value++)
      expect(headerOf(`orientation-${value}.jpg`).orientation.value).to.equal(value);
  });

  it('find an SVG behind its prolog, and none in a page', () => {
    const prolog = '\ufeff<?xml version="1.0"?>\n<!-- <a> -->\n<!DOCTYPE svg [ <!ENTITY a "b"> ]>\n';
    expect(readText(`${prolog}<svg viewBox="0 0 1 1"/>`)).to.deep.equal({
      format: 'svg+xml',
      ratioOnly: true,
    });
    expect(readText('<!doctype html><html><svg></svg>')).to.equal(undefined);
  });

  it('never hang or throw on cut and altered files', () => {
    const edit = fc.tuple(
      fc.oneof(fc.nat(60), fc.nat(700)),
      fc.oneof(fc.constantFrom(0, 1, 255), fc.nat(255)),
    );
    const check = (index, length, edits) => {
      const bytes = files[index].slice(0, length);
      for (const [offset, value] of edits) bytes[offset] = value;
      const { size = { width: 0, height: 0 }, orientation } = readHeader(bytes) ?? {};
      expect(size.width * size.height).to.be.at.least(0);
      if (orientation) expect(bytes[orientation.offset]).to.equal(orientation.value);
    };
    const lengths = fc.oneof(fc.nat(100), fc.nat(5000));
    fc.assert(fc.property(fc.nat(files.length - 1), lengths, fc.array(edit), check), {
      seed: 1992,
      numRuns: 8000,
    });
  });
});
