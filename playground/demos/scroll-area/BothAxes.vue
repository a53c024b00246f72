<script setup lang="ts">
import * as ScrollArea from 'plinth-vue/scroll-area'
import { ref } from 'vue'
import '../theme.css'
import '../scroll.css'

const isRtl = ref(false)
</script>

<template>
  <div class="demo-stage">
    <ScrollArea.Root class="demo-scroll-box" :dir="isRtl ? 'rtl' : 'ltr'">
      <ScrollArea.Viewport
        class="demo-scroll-viewport"
        role="region"
        aria-label="Times tables"
      >
        <ScrollArea.Content class="tiles">
          <template v-for="row in 12" :key="row">
            <span v-for="column in 12" :key="column">{{ row * column }}</span>
          </template>
        </ScrollArea.Content>
      </ScrollArea.Viewport>
      <ScrollArea.Scrollbar class="demo-scrollbar">
        <ScrollArea.Thumb class="demo-scroll-thumb" />
      </ScrollArea.Scrollbar>
      <ScrollArea.Scrollbar class="demo-scrollbar" orientation="horizontal">
        <ScrollArea.Thumb class="demo-scroll-thumb" />
      </ScrollArea.Scrollbar>
      <ScrollArea.Corner />
    </ScrollArea.Root>
    <label class="demo-field">
      <input v-model="isRtl" type="checkbox" />
      Right to left
    </label>
  </div>
</template>

<style scoped>
.tiles {
  display: grid;
  grid-template-columns: repeat(12, 48px);
  gap: 6px;
  padding: 14px;
}
span {
  border-radius: 6px;
  background: var(--demo-tint);
  line-height: 48px;
  text-align: center;
}
</style>
