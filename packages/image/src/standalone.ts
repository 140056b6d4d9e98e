import './define.js';

export * from '@web-volley/core';
export * from './index.js';
