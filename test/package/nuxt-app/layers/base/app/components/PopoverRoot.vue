<template>
  <p data-from="layer">PopoverRoot</p>
</template>
