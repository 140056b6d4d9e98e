<!-- An example is a page of its own, so that what runs is the very file that is shown beside it. -->
<script setup>
import { useData } from 'vitepress';
import { onMounted, onUnmounted, ref, watchEffect } from 'vue';

defineProps({ name: String, title: String });

const { isDark } = useData();
const frame = ref();
const framedRoot = ref();
const height = ref(200);
let observer;

function fitFrame() {
  const { documentElement } = frame.value.contentDocument;
  if (!documentElement) return;
  framedRoot.value = documentElement;
  observer?.disconnect();
  observer = new ResizeObserver(() => (height.value = documentElement.offsetHeight || height.value));
  observer.observe(documentElement);
}

// The frame may have loaded before the page was hydrated.
onMounted(fitFrame);
onUnmounted(() => observer?.disconnect());
watchEffect(() => framedRoot.value?.style.setProperty('color-scheme', isDark.value ? 'dark' : 'light'));
</script>

<template>
  <div class="live-example">
    <iframe ref="frame" :src="`live/${name}.html`" :title :height loading="lazy" @load="fitFrame" />
    <a :href="`live/${name}.html`" target="_blank">Open {{ name }}.html by itself</a>
  </div>
</template>

<style scoped>
iframe {
  display: block;
  box-sizing: content-box;
  width: calc(100% - 2px);
  margin-bottom: 4px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}

a {
  font-size: 14px;
}
</style>
