<script setup lang="ts">
import { Toggle } from 'plinth-vue'
import * as Toolbar from 'plinth-vue/toolbar'
import { ref } from 'vue'
import '../theme.css'
import '../toolbar.css'

const locked = ref(false)
const angle = ref(0)
</script>

<template>
  <div class="demo-stage">
    <div class="demo-row">
      <Toolbar.Root
        class="demo-toolbar"
        orientation="vertical"
        aria-label="Shape"
      >
        <Toggle v-model="locked" class="demo-toolbar-item">Lock</Toggle>
        <Toolbar.Separator class="demo-toolbar-line" />
        <Toolbar.Group
          class="demo-toolbar-group"
          :disabled="locked"
          aria-label="Turn"
        >
          <Toolbar.Button class="demo-toolbar-item" @click="angle -= 15">
            Turn left
          </Toolbar.Button>
          <Toolbar.Button class="demo-toolbar-item" @click="angle += 15">
            Turn right
          </Toolbar.Button>
          <Toolbar.Button
            class="demo-toolbar-item"
            :disabled="!angle"
            @click="angle = 0"
          >
            Straighten
          </Toolbar.Button>
        </Toolbar.Group>
      </Toolbar.Root>
      <div class="block" :style="{ rotate: `${angle}deg` }" />
    </div>
  </div>
</template>

<style scoped>
.block {
  width: 64px;
  height: 96px;
  margin-inline: 40px;
  border-radius: 32px 32px 4px 4px;
  background: var(--demo-accent);
}
</style>
