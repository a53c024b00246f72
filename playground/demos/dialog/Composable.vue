<script setup lang="ts">
import { useDialog } from 'plinth-vue'
import '../theme.css'
import '../popup.css'
import '../dialog.css'

const orders = [
  { id: 2041, status: 'Delivered', goods: '12 limestone pavers' },
  { id: 2042, status: 'On its way', goods: 'A marble windowsill' },
  { id: 2043, status: 'Being cut', goods: '4 granite steps' },
]

const {
  mounted,
  payload,
  container,
  getTriggerProps,
  getBackdropProps,
  getPopupProps,
  getTitleProps,
  getDescriptionProps,
  getCloseProps,
} = useDialog<(typeof orders)[number]>()
</script>

<template>
  <div class="demo-stage">
    <ul class="demo-records">
      <li v-for="order in orders" :key="order.id">
        Order {{ order.id }}
        <button
          class="demo-button"
          v-bind="getTriggerProps({ payload: order })"
        >
          Details
        </button>
      </li>
    </ul>

    <Teleport v-if="mounted" :to="container">
      <div class="demo-backdrop" v-bind="getBackdropProps()" />
      <section
        class="demo-popup demo-dialog demo-narrow"
        v-bind="getPopupProps()"
      >
        <h2 class="demo-heading" v-bind="getTitleProps()">
          Order {{ payload?.id }}
        </h2>
        <p class="demo-about" v-bind="getDescriptionProps()">
          {{ payload?.goods }}. {{ payload?.status }}.
        </p>
        <div class="demo-actions">
          <button class="demo-button" v-bind="getCloseProps()">Close</button>
        </div>
      </section>
    </Teleport>
  </div>
</template>
