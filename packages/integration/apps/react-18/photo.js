import { createElement } from 'react';
import { NetworkImage } from 'web-volley/react-image';

export const photo = (props) =>
  createElement(NetworkImage, { src: '/barn.jpg', alt: '', fade: false, keepPrevious: true, ...props });
