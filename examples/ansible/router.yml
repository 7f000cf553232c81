# Gives the controller one router and its intent, or takes both away. See docs/guide/clients.md.
#
#   ansible-playbook -i inventory.yml router.yml -e @edge1.yml
#   ansible-playbook -i inventory.yml router.yml -e @edge1.yml -e state=absent
- name: Manage a router through mplste
  hosts: controller
  gather_facts: false
  vars:
    state: present
    key: "{{ device.name | urlencode | replace('/', '%2F') }}"
    device_path: /data/mplste-devices:devices/device={{ key }}
    intent_path: /data/mplste-intent:intent/device={{ key }}

  tasks:
    - name: Add or change the router
      when: state == 'present'
      block:
        # restconf_config compares what it reads with the content, so the read must leave the status out
        - name: Store the device
          ansible.netcommon.restconf_config:
            path: "{{ device_path }}?content=config"
            method: put
            content: "{{ {'mplste-devices:device': [device]} | to_json }}"

        - name: Store the intent
          ansible.netcommon.restconf_config:
            path: "{{ intent_path }}?content=config"
            method: put
            content: "{{ {'mplste-intent:device': [intent | combine({'name': device.name})]} | to_json }}"

        - name: Wait until the router holds the intent
          ansible.netcommon.restconf_get:
            path: "{{ intent_path }}/status"
          register: status
          until: status.response['mplste-intent:status'].state | default('pending') == 'in-sync'
          retries: 60
          delay: 2
          when: not ansible_check_mode

    - name: Remove the router
      when: state == 'absent'
      block:
        - name: Delete the intent
          ansible.netcommon.restconf_config:
            path: "{{ intent_path }}?content=config"
            method: delete

        # Deleting the device before then would leave the rows on the router
        - name: Wait until the intent has left the router
          ansible.netcommon.restconf_get:
            path: "{{ intent_path }}/status"
          register: status
          until: status.code | default(200) == 404
          failed_when: status.code | default(200) != 404
          retries: 60
          delay: 2
          when: not ansible_check_mode

        - name: Delete the device
          ansible.netcommon.restconf_config:
            path: "{{ device_path }}?content=config"
            method: delete
