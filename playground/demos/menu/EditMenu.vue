<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'
import { useEditor } from './useEditor'
import '../theme.css'
import '../popup.css'
import './editor.css'

const { text, commands } = useEditor()
</script>

<template>
  <div class="demo-stage">
    <div class="demo-editor">
      <Menu.Root>
        <Menu.Trigger class="demo-button">Edit</Menu.Trigger>
        <Menu.Positioner :side-offset="6" align="start">
          <Menu.Popup class="demo-popup demo-menu demo-fade">
            <Menu.Item
              v-for="{ name, disabled, run } in commands"
              :key="name"
              class="demo-item"
              :disabled
              @click="run"
            >
              {{ name }}
            </Menu.Item>
          </Menu.Popup>
        </Menu.Positioner>
      </Menu.Root>
      <textarea
        ref="field"
        v-model="text"
        class="demo-input"
        aria-label="Text"
      />
    </div>
  </div>
</template>
