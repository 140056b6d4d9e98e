import { PrivatePhoto } from '../private-photo.tsx';

export default async function Page({ searchParams }) {
  return <PrivatePhoto src={(await searchParams).src} />;
}
