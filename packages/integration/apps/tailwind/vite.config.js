import tailwind from '@tailwindcss/vite';

export default {
  plugins: [tailwind()],
  build: { rollupOptions: { input: ['after.html', 'before.html', 'from-script.html', 'rows.html'] } },
};
