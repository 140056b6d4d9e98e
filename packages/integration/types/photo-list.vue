<script setup lang="ts">
import { getDefaultLoader } from 'web-volley';
import type {} from 'web-volley/vue';

const loader = getDefaultLoader();
const onError = (event: ErrorEvent): unknown => event.error;
const onKey = (event: KeyboardEvent): string => event.key;
</script>

<template>
  <network-image src="a.jpg" alt="A barn" :width="80" height="60" loading="eager" class="photo" fade />
  <network-image :default-src="undefined" error-src="broken.svg" cache-key="a" :loader="loader" />
  <network-image @error="onError" @progress="(event) => event.loaded.toFixed()" />

  <!-- @vue-expect-error A URL is a string. -->
  <network-image :src="1" />
  <!-- @vue-expect-error So is this one. -->
  <network-image :default-src="1" />
  <!-- @vue-expect-error There is no such value. -->
  <network-image loading="soon" />
  <!-- @vue-expect-error It is another kind of event. -->
  <network-image @error="onKey" />
</template>
