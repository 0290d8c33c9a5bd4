/* This page includes Leaflet (BSD 2-Clause licence; copyright Volodymyr Agafonkin and CloudMade)
   and uPlot (MIT licence; copyright Leon Sorokin). */
