"""Adding, mending, reviewing and harvesting records in the browser."""
