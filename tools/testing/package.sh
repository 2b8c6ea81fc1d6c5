add_userland() { :; }
test_package() { :; }
