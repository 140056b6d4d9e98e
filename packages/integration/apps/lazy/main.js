import 'web-volley/lazy';
