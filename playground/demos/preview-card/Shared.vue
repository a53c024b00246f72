<script setup lang="ts">
import { usePreviewCard } from 'plinth-vue'
import '../theme.css'
import '../popup.css'

const orders = [
  { name: 'Doric', about: 'Sturdy, with a plain round capital.' },
  { name: 'Ionic', about: 'Slender, with a scroll at each corner.' },
  { name: 'Corinthian', about: 'Ornate, crowned with acanthus leaves.' },
]

const { mounted, payload, getTriggerProps, getPositionerProps, getPopupProps } =
  usePreviewCard<(typeof orders)[number]>({ sideOffset: 8, delay: 300 })
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row" style="gap: 24px">
      <a
        v-for="order in orders"
        :key="order.name"
        class="demo-link"
        href="#/preview-card"
        v-bind="getTriggerProps({ payload: order })"
      >
        {{ order.name }}
      </a>
    </div>
    <div v-if="mounted" v-bind="getPositionerProps()">
      <div class="demo-popup demo-card demo-fade" v-bind="getPopupProps()">
        <strong>{{ payload?.name }}</strong>
        {{ payload?.about }}
      </div>
    </div>
  </div>
</template>
