<script setup lang="ts">
import * as Menu from 'plinth-vue/menu'
import '../theme.css'
import './tailwind.css'
</script>

<template>
  <div class="demo-stage">
    <Menu.Root>
      <Menu.Trigger
        class="rounded-full border-0 bg-violet-700 px-5 py-2 [font:inherit] text-white data-popup-open:bg-violet-900"
      >
        Share
      </Menu.Trigger>
      <Menu.Positioner :side-offset="8">
        <Menu.Popup
          class="w-44 origin-(--transform-origin) rounded-2xl bg-violet-950 p-2 text-sm text-white shadow-xl outline-none transition data-ending-style:scale-90 data-ending-style:opacity-0 data-starting-style:scale-90 data-starting-style:opacity-0"
        >
          <Menu.Item
            v-for="name in ['Copy link', 'Email', 'Embed']"
            :key="name"
            class="cursor-default rounded-lg px-3 py-2 outline-none data-highlighted:bg-violet-700"
          >
            {{ name }}
          </Menu.Item>
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Root>
  </div>
</template>
