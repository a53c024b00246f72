<script setup lang="ts">
import { useContextMenu } from 'plinth-vue'
import * as ContextMenu from 'plinth-vue/context-menu'
import { useTemplateRef } from 'vue'
import '../theme.css'
import '../popup.css'

const canvas = useTemplateRef('canvas')
const menu = useContextMenu()
const colors = { Green: '#14907a', Amber: '#e9a23b', Violet: '#8257e6' }
let spot = { x: 0, y: 0 }

function ask(event: MouseEvent) {
  spot = { x: event.offsetX, y: event.offsetY }
  menu.openAt({ x: event.clientX, y: event.clientY })
}

function draw(color: string) {
  const context = canvas.value!.getContext('2d')!
  context.fillStyle = color
  context.beginPath()
  context.arc(spot.x, spot.y, 16, 0, 2 * Math.PI)
  context.fill()
}
</script>

<template>
  <div class="demo-stage">
    <canvas
      ref="canvas"
      class="demo-input"
      style="padding: 0"
      width="280"
      height="220"
      @contextmenu.prevent="ask"
    />
    <p class="demo-note">Right-click to add a dot.</p>
    <ContextMenu.Root :handle="menu">
      <ContextMenu.Positioner>
        <ContextMenu.Popup class="demo-popup demo-menu demo-fade">
          <ContextMenu.Item
            v-for="(color, name) in colors"
            :key="name"
            class="demo-item"
            @click="draw(color)"
          >
            {{ name }} dot
          </ContextMenu.Item>
        </ContextMenu.Popup>
      </ContextMenu.Positioner>
    </ContextMenu.Root>
  </div>
</template>
