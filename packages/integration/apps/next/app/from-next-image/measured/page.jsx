'use client';
import { NetworkImage } from 'web-volley/react-image';
import barn from '../barn.jpg';
import { optimized } from '../optimized';

export default function Page() {
  return (
    <div style={{ marginTop: 9000 }}>
      <NetworkImage src={barn.src} alt="A barn" width={200} height={150} loader={optimized} thumbnail />
    </div>
  );
}
