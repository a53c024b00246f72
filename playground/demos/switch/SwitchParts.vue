<script setup lang="ts">
import { Switch } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const notifies = ref(true)
const sound = ref('silent')
</script>

<template>
  <div class="choices">
    <label class="choice">
      <Switch.Root v-model="notifies" class="switch">
        <Switch.Thumb class="switch-thumb" />
      </Switch.Root>
      Notifications
    </label>
    <label class="choice">
      <Switch.Root
        v-model="sound"
        class="switch"
        true-value="with a chime"
        false-value="silent"
        :disabled="!notifies"
      >
        <Switch.Thumb class="switch-thumb" />
      </Switch.Root>
      Play a sound
    </label>
  </div>
  <p class="note">{{ notifies ? `On, ${sound}` : 'Off' }}</p>
</template>
