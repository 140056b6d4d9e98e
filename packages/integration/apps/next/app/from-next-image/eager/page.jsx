import barn from '../barn.jpg';
import { Image } from '../image';

export default function Page() {
  return <Image src={barn} alt="A barn" width={300} preload />;
}
