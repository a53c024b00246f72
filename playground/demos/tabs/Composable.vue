<script setup lang="ts">
import { useTabs } from 'plinth-vue'
import '../theme.css'
import '../tabs.css'

const forecasts = {
  Today: 'Dry and bright, with a high of 18 °C.',
  Tomorrow: 'Showers from noon. Cover the mortar.',
  Weekend: 'Frost on both nights.',
}
const tabs = useTabs<string>({ defaultValue: 'Today', activateOnFocus: true })
</script>

<template>
  <div class="demo-stage">
    <section class="demo-tabs" v-bind="tabs.getRootProps()">
      <div
        class="demo-tab-list"
        aria-label="Forecast"
        v-bind="tabs.getListProps()"
      >
        <button
          v-for="(_, value) in forecasts"
          :key="value"
          class="demo-tab"
          v-bind="tabs.getTabProps({ value })"
        >
          {{ value }}
        </button>
        <span class="demo-tab-line" v-bind="tabs.getIndicatorProps()" />
      </div>
      <template v-for="(text, value) in forecasts" :key="value">
        <div
          v-if="tabs.isMounted(value)"
          class="demo-tab-panel"
          v-bind="tabs.getPanelProps({ value })"
        >
          {{ text }}
        </div>
      </template>
    </section>
  </div>
</template>
