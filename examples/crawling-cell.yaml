name: Crawling cell
description: A cell known only from 16 masks crawls and divides, and a protein in it binds where it meets a signal. The total is kept.
mesh:
  size: 0.75 # micrometres; the box is that of the images
geometry:
  snapshots:
    files: crawling-cell/mask*.png
    label: 255
    pixelSize: 0.4
    interval: 2 # minutes
define:
  binding: 0.3*(1 + tanh((x - 50)/4)) # a signal on the right makes the protein bind
fields:
  free:
    diffusivity: 60
    initial: 1
    source: 0.2*bound - binding*free
  bound:
    diffusivity: 15
    initial: 0
    source: binding*free - 0.2*bound
time: { steps: 90 }
