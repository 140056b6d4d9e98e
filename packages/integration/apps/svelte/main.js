import { mount } from 'svelte';
import Photo from './Photo.svelte';

mount(Photo, { target: document.body, props: { src: location.hash.slice(1) } });
