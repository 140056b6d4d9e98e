'use client';

import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import { defineNetworkImage } from './element/lazy/lazy-image.js';
import { componentFor, type NetworkImageProps } from './react-component.js';

export type { NetworkImageProps };

/** The component of `web-volley/react-image`, which imports the loader and the queue when a picture first needs them. */
export const NetworkImage: ForwardRefExoticComponent<NetworkImageProps & RefAttributes<HTMLImageElement>> =
  componentFor(defineNetworkImage);
