import 'web-volley/define';

export default function Page() {
  return <network-image src="/barn.jpg" alt="A barn" />;
}
