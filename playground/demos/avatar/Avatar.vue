<script setup lang="ts">
import * as Avatar from 'plinth-vue/avatar'
import { ref } from 'vue'
import '../theme.css'

const HILLS = `data:image/svg+xml,${encodeURIComponent(
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8">
    <path d="M0 0h8v8H0z" fill="#ffd9a0"/>
    <circle cx="5.5" cy="2.6" r="1" fill="#e8743b"/>
    <path d="M0 6l2.6-3 2.2 2.8L6 4.6 8 7v1H0z" fill="#0b6e5c"/>
  </svg>`,
)}`

const hasPictures = ref(true)
const teams = [
  { name: 'Quarry team', initials: 'QT', src: HILLS },
  { name: 'Drawing office', initials: 'DO', src: 'data:image/png,broken' },
  { name: 'Yard crew', initials: 'YC', src: null },
]
</script>

<template>
  <div class="demo-stage">
    <ul class="demo-records">
      <li v-for="{ name, initials, src } in teams" :key="name">
        <Avatar.Root class="avatar">
          <!-- The name is shown beside the avatar, so screen readers can skip both parts. -->
          <Avatar.Fallback aria-hidden="true">{{ initials }}</Avatar.Fallback>
          <Avatar.Image class="picture" :src="hasPictures ? src : null" />
        </Avatar.Root>
        {{ name }}
      </li>
    </ul>
    <label class="demo-field">
      <input v-model="hasPictures" type="checkbox" />
      Pictures
    </label>
  </div>
</template>

<style scoped>
.demo-records li {
  justify-content: start;
}
.avatar {
  position: relative;
  display: grid;
  place-items: center;
  width: 44px;
  height: 44px;
  overflow: hidden;
  border-radius: 50%;
  background: var(--demo-tint);
  color: var(--demo-accent);
  font-weight: 600;
}
.picture {
  position: absolute;
  width: 100%;
  height: 100%;
  object-fit: cover;
  transition: opacity 200ms;

  &[data-starting-style],
  &[data-ending-style] {
    opacity: 0;
  }
}
</style>
