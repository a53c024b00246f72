<script setup lang="ts">
import * as Tabs from 'plinth-vue/tabs'
import '../theme.css'
import '../tabs.css'

const orders = {
  Doric: 'A stout, fluted shaft under a plain, round capital.',
  Ionic: 'A slimmer shaft on a base, with a pair of scrolls at the top.',
  Corinthian: 'The slimmest, crowned with rows of carved leaves.',
  Tuscan: 'A smooth shaft, and hardly any ornament.',
}
</script>

<template>
  <div class="demo-stage">
    <Tabs.Root class="demo-tabs upright" orientation="vertical">
      <Tabs.List class="names" activate-on-focus aria-label="Orders">
        <Tabs.Tab
          v-for="(_, name) in orders"
          :key="name"
          class="demo-tab"
          :value="name"
        >
          {{ name }}
        </Tabs.Tab>
        <Tabs.Indicator class="pill" />
      </Tabs.List>
      <div class="stack">
        <Tabs.Panel
          v-for="(text, name) in orders"
          :key="name"
          class="demo-tab-panel"
          :value="name"
        >
          <strong>{{ name }}</strong>
          <br />
          {{ text }}
        </Tabs.Panel>
      </div>
    </Tabs.Root>
  </div>
</template>

<style scoped>
.upright {
  display: flex;
}
.names {
  position: relative;
  display: grid;
  padding: 6px;
  border-inline-end: 1px solid var(--demo-line);
  isolation: isolate;
}
.demo-tab {
  height: 36px;
  outline-offset: -2px;
  text-align: start;
}
.pill {
  position: absolute;
  z-index: -1;
  top: var(--active-tab-top);
  inset-inline: 6px;
  height: var(--active-tab-height);
  border-radius: 8px;
  background: var(--demo-tint);
  transition: top 200ms;
}
/* The old panel and the new one share a cell while they animate. */
.stack {
  display: grid;
  flex: 1;
  overflow: clip;
}
.demo-tab-panel {
  --from: 32px;
  grid-area: 1 / 1;
  transition:
    translate 250ms,
    opacity 150ms;

  &[data-activation-direction='up'] {
    --from: -32px;
  }
  &[data-starting-style] {
    translate: 0 var(--from);
    opacity: 0;
  }
  &[data-ending-style] {
    translate: 0 calc(var(--from) * -1);
    opacity: 0;
  }
}
@media (prefers-reduced-motion: reduce) {
  .pill,
  .demo-tab-panel {
    transition: none;
  }
}
</style>
