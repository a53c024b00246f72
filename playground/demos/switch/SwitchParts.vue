<script setup lang="ts">
import * as Switch from 'plinth-vue/switch'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const notifies = ref(true)
const sound = ref('silent')
</script>

<template>
  <div class="demo-stage">
    <div class="demo-choices">
      <label class="demo-choice">
        <Switch.Root v-model="notifies" class="demo-switch">
          <Switch.Thumb class="demo-switch-thumb" />
        </Switch.Root>
        Notifications
      </label>
      <label class="demo-choice">
        <Switch.Root
          v-model="sound"
          class="demo-switch"
          true-value="with a chime"
          false-value="silent"
          :disabled="!notifies"
        >
          <Switch.Thumb class="demo-switch-thumb" />
        </Switch.Root>
        Play a sound
      </label>
    </div>
    <p class="demo-note">{{ notifies ? `On, ${sound}` : 'Off' }}</p>
  </div>
</template>
