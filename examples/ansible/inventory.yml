# The controller, which is the only host that Ansible talks to. These are the address and the login of ./demo.
all:
  hosts:
    controller:
      ansible_host: 127.0.0.1
      ansible_httpapi_port: 8181
      ansible_httpapi_use_ssl: false
      ansible_httpapi_use_proxy: false
      ansible_httpapi_restconf_root: /rests
      ansible_connection: ansible.netcommon.httpapi
      ansible_network_os: ansible.netcommon.restconf
      ansible_user: admin
      ansible_password: admin
