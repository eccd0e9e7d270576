area: 9257
ybar: 50
