import barn from '../barn.jpg';
import { Image } from '../image';

export default function Page() {
  return (
    <div style={{ position: 'relative', marginTop: 9000, width: 600, height: 450 }}>
      <Image src={barn} alt="A barn" fill sizes="600px" placeholder="blur" />
    </div>
  );
}
