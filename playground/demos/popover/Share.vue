<script setup lang="ts">
import { Popover } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../popup.css'

const access = ref('view')
const expires = ref(true)
</script>

<template>
  <Popover.Root>
    <Popover.Trigger class="button">Share</Popover.Trigger>
    <Popover.Positioner :side-offset="10">
      <Popover.Popup class="popup card fade">
        <Popover.Arrow class="arrow" />
        <Popover.Title class="heading">Share this page</Popover.Title>
        <Popover.Description class="about">
          Nobody needs an account to open it.
        </Popover.Description>
        <p>
          <label class="field">
            Visitors can
            <select v-model="access">
              <option>view</option>
              <option>comment</option>
              <option>edit</option>
            </select>
          </label>
        </p>
        <label class="field">
          <input v-model="expires" type="checkbox" />
          Only for a week
        </label>
        <div class="actions">
          <Popover.Close class="button primary">Done</Popover.Close>
        </div>
      </Popover.Popup>
    </Popover.Positioner>
  </Popover.Root>
  <p class="note">
    Visitors can {{ access }}{{ expires ? ' for a week' : '' }}
  </p>
</template>
