<script setup lang="ts">
import { useMenu } from 'plinth-vue'

defineProps<{ items?: number }>()
const { mounted, getTriggerProps, getPositionerProps, getPopupProps, getItemProps } = useMenu()
</script>

<template>
  <button v-bind="getTriggerProps()">Actions</button>
  <div v-if="mounted" v-bind="getPositionerProps()">
    <div class="popup" v-bind="getPopupProps()">
      <div v-for="item in items" :key="item" class="item" v-bind="getItemProps({ value: item })">
        Item {{ item }}
      </div>
    </div>
  </div>
</template>
