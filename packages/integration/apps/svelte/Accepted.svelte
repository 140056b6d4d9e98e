<script lang="ts">
  import { getDefaultLoader, type NetworkImage } from 'web-volley';

  let element: NetworkImage | undefined = $state();
</script>

<network-image bind:this={element} src="a.jpg" alt="A barn" width={80} height="60" class="photo" loading="eager" fade></network-image>
<network-image default-src={undefined} cache-key="a" keep-previous fetchpriority="high" loader={getDefaultLoader()}></network-image>
<network-image onerror={(event) => event.error} onprogress={(event) => event.loaded} onload={(event) => event.currentTarget.reload()}>
  <img src="a.jpg" alt="" />
</network-image>
