'use client';
import { useEffect, useRef } from 'react';
import { ImageLoader, createRequestQueue } from 'web-volley';
import { NetworkImage } from 'web-volley/react-image';

const auth = { origins: ['/'], getToken: () => 'secret' };
const signedIn = new ImageLoader(createRequestQueue({ auth }));
const record = (...facts) => void (globalThis.heard ??= []).push(facts.join(' '));

export function Recorder({ src, token, far }) {
  const ref = useRef();
  useEffect(() => record('ref', ref.current.localName), []);
  return (
    <div>
      <h1 style={{ marginBottom: far && 9000 }}>A photo</h1>
      <NetworkImage
        {...{ ref, src, alt: 'A barn', width: 200, height: 150, error: '/broken.svg' }}
        style={{ display: 'block' }}
        loader={token ? signedIn : undefined}
        onLoad={({ currentTarget }) => record('load', currentTarget.naturalWidth)}
        onError={({ nativeEvent }) => record('error', nativeEvent.error.response.status)}
      >
        <b slot="placeholder">Wait</b>
      </NetworkImage>
    </div>
  );
}
