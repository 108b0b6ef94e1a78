"""What MMD, DIF and ISO 19139 share, as MMD is defined to exchange with the other two."""
