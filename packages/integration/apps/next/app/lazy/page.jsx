import { NetworkImage } from 'web-volley/react-image/lazy';

export default async function Page({ searchParams }) {
  const { near, far } = await searchParams;
  return (
    <div>
      <h1>Two photos</h1>
      <NetworkImage src={near} alt="Near" width={200} height={150} style={{ display: 'block' }} />
      <NetworkImage
        src={far}
        alt="Far"
        width={80}
        height={60}
        style={{ display: 'block', marginTop: 9000 }}
        thumbnail
      />
    </div>
  );
}
