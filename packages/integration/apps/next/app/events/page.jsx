import { Recorder } from './recorder.jsx';

export default async function Page({ searchParams }) {
  return <Recorder {...await searchParams} />;
}
