export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        {children}
        <p>This text would move if a picture changed its size.</p>
      </body>
    </html>
  );
}
