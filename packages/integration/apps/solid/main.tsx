import { render } from 'solid-js/web';
import { Photo } from './photo';

const value = <Type,>(given: Type) => given;

render(
  () => (
    <>
      <Photo src={location.hash.slice(1)} />
      <network-image
        id="bound"
        cache-key={value('a')}
        keep-previous={value(true)}
        fade={value(false)}
        attr:crossorigin={value('anonymous')}
        default={value('/wait.svg')}
        error="/broken.svg"
      />
    </>
  ),
  document.body,
);
