<script setup lang="ts">
import { useToast } from 'plinth-vue'
import { reportConnection, toastManager } from './connection'
import '../theme.css'
import '../popup.css'
import '../toast.css'

const {
  toasts,
  container,
  getViewportProps,
  getRootProps,
  getTitleProps,
  getDescriptionProps,
  getCloseProps,
} = useToast({ toastManager })
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row">
      <button class="demo-button" @click="reportConnection(false)">
        Disconnect
      </button>
      <button class="demo-button" @click="reportConnection(true)">
        Reconnect
      </button>
    </div>

    <Teleport :to="container">
      <div
        class="banners"
        v-bind="getViewportProps({ 'aria-label': 'Connection' })"
      >
        <div
          v-for="toast in toasts"
          :key="toast.id"
          class="demo-popup demo-toast-content banner"
          v-bind="getRootProps(toast, { swipeDirection: 'up' })"
        >
          <div>
            <h2 class="demo-heading" v-bind="getTitleProps(toast)">
              {{ toast.title }}
            </h2>
            <p class="demo-about" v-bind="getDescriptionProps(toast)">
              {{ toast.description }}
            </p>
          </div>
          <button
            class="demo-button demo-dismiss"
            aria-label="Dismiss"
            v-bind="getCloseProps(toast)"
          >
            ×
          </button>
        </div>
      </div>
    </Teleport>
  </div>
</template>

<style scoped>
.banners {
  position: fixed;
  inset: 16px 16px auto;
  max-width: 360px;
  margin: auto;
  outline: none;
}
.banner {
  translate: 0 var(--toast-swipe-movement-y);
  transition:
    translate 250ms,
    opacity 250ms;
  user-select: none;

  &[data-swiping] {
    transition: none;
  }
  &[data-starting-style],
  &[data-ending-style] {
    translate: 0 calc(var(--toast-swipe-movement-y) - 100%);
    opacity: 0;
  }
  &:focus-visible {
    outline: 2px solid var(--demo-accent);
  }
}
</style>
