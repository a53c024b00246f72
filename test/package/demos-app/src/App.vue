<script setup lang="ts">
import type { Component } from 'vue'

const all = import.meta.glob<Component>('./demos/*/*.vue', { eager: true, import: 'default' })
// `?menu/Choices` shows that demo alone.
const demos = Object.entries(all).filter(([path]) => path.includes(location.search.slice(1)))
</script>

<template>
  <component :is="demo" v-for="[path, demo] in demos" :key="path" :data-demo="path" />

  <!-- The app's own page, with names that many apps use. -->
  <section id="own" class="card">
    <h2 class="heading">Own heading</h2>
    <p class="note row">Own text, with <a class="link" href="#own">a link</a></p>
    <label class="field"><input class="input" type="checkbox" /> Own option</label>
    <button class="button primary counter">Own button</button>
  </section>
</template>
