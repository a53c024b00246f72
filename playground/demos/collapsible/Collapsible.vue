<script setup lang="ts">
import { Collapsible } from 'plinth-vue'
import '../theme.css'
import '../disclosure.css'
</script>

<template>
  <Collapsible.Root class="folds">
    <Collapsible.Trigger class="fold-trigger">
      Add an inscription
    </Collapsible.Trigger>
    <!-- It is kept mounted, so what you type outlasts closing it. -->
    <Collapsible.Panel class="fold-panel" keep-mounted>
      <label class="entry">
        Words to carve
        <input class="input" />
      </label>
    </Collapsible.Panel>
  </Collapsible.Root>
</template>
