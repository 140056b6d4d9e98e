export * from '@web-volley/core/offline';
