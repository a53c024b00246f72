<script setup lang="ts">
import { Toast } from 'plinth-vue'
</script>

<template>
  <Toast.Viewport v-slot="{ toasts }" class="toasts">
    <Toast.Root
      v-for="toast in toasts"
      :key="toast.id"
      :toast
      class="popup toast"
    >
      <Toast.Content class="toast-content">
        <div>
          <Toast.Title class="heading" />
          <Toast.Description class="about" />
        </div>
        <Toast.Action class="button" />
        <Toast.Close class="button dismiss" aria-label="Dismiss">×</Toast.Close>
      </Toast.Content>
    </Toast.Root>
  </Toast.Viewport>
</template>
