<script setup lang="ts">
import * as Toast from 'plinth-vue/toast'
</script>

<template>
  <Toast.Viewport v-slot="{ toasts }" class="demo-toasts">
    <Toast.Root
      v-for="toast in toasts"
      :key="toast.id"
      :toast
      class="demo-popup demo-toast"
    >
      <Toast.Content class="demo-toast-content">
        <div>
          <Toast.Title class="demo-heading" />
          <Toast.Description class="demo-about" />
        </div>
        <Toast.Action class="demo-button" />
        <Toast.Close class="demo-button demo-dismiss" aria-label="Dismiss">
          ×
        </Toast.Close>
      </Toast.Content>
    </Toast.Root>
  </Toast.Viewport>
</template>
